/** Version 1.1, so normalized. In ohms it is Z11 = 75, Z12 = Z21 = 50 and Z22 = 200. */
export const NORMALIZED_Z = "# GHz Z RI R 25 100\n1 3 0 1 0 1 0 2 0\n";

/** Line 3 has a number that cannot be read. */
export const BAD_NUMBER = "# MHz RI\n1 0 0\n2 0.4x7 0\n";

/** Invalid, but it has one sensible meaning: S11 is 0.5. */
export const DECIMAL_COMMA = "# MHz RI\n1;0,5;0\n";

/** How the command ends when it succeeds and prints nothing. */
export const SILENT_SUCCESS = { code: 0, stdout: "", stderr: "" };
