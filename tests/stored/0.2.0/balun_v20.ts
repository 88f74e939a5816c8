! Simulated
! Port[1] = N
! Port[2] = antenna
! Port[3] = P
[Version] 2.0
# Hz S RI R 40
[Number of Ports] 3
[Number of Frequencies] 2
[Reference] 40 75 40
[Mixed-Mode Order] D3,1 C3,1 S2
[Network Data]
1000000000 -0.199 -0.051 0.171 -0.134 0.236 0.079
  -0.004 -0.013 0.052 0.191 -0.197 0.09
  -0.15 0.285 0.193 0.175 0.231 -0.24
2000000000 -0.036 0.242 -0.007 -0.182 -0.283 0.291
  -0.263 -0.142 0.053 -0.279 0.064 -0.12
  -0.23 -0.266 -0.228 -0.116 0.07 -0.271
[End]
