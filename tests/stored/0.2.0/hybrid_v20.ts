! Simulated
[Version] 2.0
# Hz H RI R 25
[Number of Ports] 2
[Two-Port Data Order] 12_21
[Number of Frequencies] 1
[Reference] 25 100
[Network Data]
! freq reH11 imH11 reH12 imH12 reH21 imH21 reH22 imH22
1000000 50 25 0.1 -0.2 30 8 0.02 0.01
[End]
