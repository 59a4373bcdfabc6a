# A starter adapter: put your integrator in place of rk4_step, and state its claims.
#
#   odeconform check -- Rscript adapter.R

# The helper lies beside this script, whose path Rscript passes with ~+~ for each space.
script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
source(file.path(dirname(gsub("~+~", " ", script, fixed = TRUE)), "odeconform.R"))

rk4_step <- function(f, t, y, h) {
  k1 <- f(t, y)
  k2 <- f(t + h / 2, y + h / 2 * k1)
  k3 <- f(t + h / 2, y + h / 2 * k2)
  k4 <- f(t + h, y + h * k3)
  y + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4)
}

integrate_fixed <- function(request) {
  h <- (request$t1 - request$t0) / request$steps
  y <- request$y0
  for (n in seq_len(request$steps) - 1) y <- rk4_step(request$f, request$t0 + n * h, y, h)
  list(t = request$t1, y = y)
}

# An adaptive integrator lists "adaptive" and reads request$rtol and request$atol.
serve(integrate_fixed, "my RK4", stepping = "fixed", claims = list(order = 4, method = "rk4"))
