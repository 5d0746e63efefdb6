# Only other kernels call this one, through pieri.pxd.
