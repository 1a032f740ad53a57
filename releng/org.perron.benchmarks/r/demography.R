# The long-run results of a matrix, in base R and with none of the checks that hard models need.
demography <- function(A, U, F) {
  right <- eigen(A)
  left <- eigen(t(A))
  lambda <- Re(right$values[1])
  w <- abs(Re(right$vectors[, 1]))
  v <- abs(Re(left$vectors[, 1]))
  sensitivity <- v %o% w / sum(v * w)
  N <- tryCatch(solve(diag(nrow(A)) - U), error = function(singular) U * NA)
  R0 <- if (anyNA(N) || anyNA(F)) NA else max(Mod(eigen(F %*% N, only.values = TRUE)$values))
  list(lambda = lambda, w = w / sum(w), v = v / v[1], damping = lambda / Mod(right$values[2]),
       expectancy = colSums(N), R0 = R0, generation = log(R0) / log(lambda),
       sensitivity = sensitivity, elasticity = sensitivity * A / lambda)
}

read_matrix <- function(file) as.matrix(read.csv(file, row.names = 1, fileEncoding = "UTF-8-BOM"))
