# Arguments: the runs, the steps, and a matrix as CSV for each year. It projects all runs as the rows of one matrix.
source("demography.R")
arguments <- commandArgs(TRUE)
runs <- as.integer(arguments[1])
steps <- as.integer(arguments[2])
years <- lapply(arguments[-(1:2)], function(file) t(unname(read_matrix(file))))
start <- c(4264, 3, 30, 16, 25, 5)
N <- matrix(start, runs, length(start), byrow = TRUE)
for (step in seq_len(steps)) {
  drawn <- sample.int(length(years), runs, replace = TRUE)
  for (year in seq_along(years)) {
    chosen <- which(drawn == year)
    N[chosen, ] <- N[chosen, , drop = FALSE] %*% years[[year]]
  }
}
sizes <- rowSums(N)
print(c(mean(log(sizes / sum(start))) / steps, quantile(sizes, c(0.025, 0.5, 0.975))))
