! Simulated at 25 \u{b0}C
! Port[1] = entr\u{e9}e 5 \u{b5}m
! Port[2] = out, \u{5c}u{41} \u{1f600}
[Version] 2.0
# Hz S RI R 25
[Number of Ports] 2
[Two-Port Data Order] 12_21
[Number of Frequencies] 2
[Number of Noise Frequencies] 2
[Reference] 25 100
[Network Data]
! freq reS11 imS11 reS12 imS12 reS21 imS21 reS22 imS22
1000000000 -0.289 -0.141 0.081 -0.224 0.146 -0.011 -0.094 -0.103
2450000000 -0.038 0.101 -0.287 0 -0.24 0.195 0.103 0.085
[Noise Data]
900000000 0.6 0.5 53.130102354156 12
2000000000 1.1 0.223606797749979 153.434948822922 7.5
[End]
