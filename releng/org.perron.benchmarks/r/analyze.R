# Arguments: a matrix as CSV, whose last column is its fertilities.
source("demography.R")
A <- read_matrix(commandArgs(TRUE)[1])
F <- A * (col(A) == ncol(A))
print(demography(A, A - F, F))
