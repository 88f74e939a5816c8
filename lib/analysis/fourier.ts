// The complex FFT and its inverse, in place, for a size that is a power of two. The inverse divides by the size.
export { cfft, cifft } from "npm:fourier-transform@2.5.0";
