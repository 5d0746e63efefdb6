# Only other kernels call this one, through row_search.pxd.
