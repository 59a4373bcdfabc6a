# deSolve's ode() and rk(): odeconform check -- Rscript desolve.R METHOD

script <- sub("^--file=", "", grep("^--file=", commandArgs(), value = TRUE))
source(file.path(dirname(gsub("~+~", " ", script, fixed = TRUE)), "odeconform.R"))

# What ?rkMethod says of each method. Of a pair "of order 4(5)" it promises only the lower order.
pair <- function(order, ...) list(order = order, embeddedOrder = order, ...)
claims <- list(
  euler = list(order = 1, method = "euler"),
  rk2 = list(order = 2, method = "heun"),
  rk4 = list(order = 4, method = "rk4"),
  rk23 = pair(2),
  rk23bs = pair(2, method = "bogacki-shampine"),
  ode23 = pair(2, method = "bogacki-shampine"),
  rk34f = pair(3),
  rk45f = pair(4),
  rk45ck = pair(4, method = "cash-karp"),
  rk45e = pair(4),
  rk45dp6 = pair(4),
  rk45dp7 = pair(4, method = "dormand-prince"),
  ode45 = pair(4, method = "dormand-prince"),
  rk78dp = pair(7, method = "prince-dormand-8-7"),
  rk78f = pair(7),
  # The field Qerr, "the global error order", is all that is said of these.
  irk3r = list(order = 3),
  irk5r = list(order = 5),
  irk4hh = list(order = 4),
  irk6kb = list(order = 6),
  irk4l = list(order = 4),
  irk6l = list(order = 6),
  # From ?radau. The other solvers vary their order.
  radau = list(order = 5, method = "radau-iia-3")
)
take_jacobian <- c("lsoda", "lsodar", "lsode", "vode", "radau")
others <- c("lsodes", "daspk", "bdf", "bdf_d", "adams", "impAdams", "impAdams_d")

# deSolve takes one list of times, which starts with the initial one and ends with the last.
times_of <- function(request) {
  if (request$steps > 0) return(seq(request$t0, request$t1, length.out = request$steps + 1))
  at <- request$at
  before <- if (!identical(head(at, 1), request$t0)) request$t0
  after <- if (!identical(tail(at, 1), request$t1) || length(c(before, at)) < 2) request$t1
  c(before, at, after)
}

solve_with <- function(method, request) {
  times <- times_of(request)
  arguments <- list(
    y = request$y0, times = times, func = function(t, y, parms) list(request$f(t, y)), parms = NULL,
    method = if (method %in% deSolve::rkMethod()) deSolve::rkMethod(method) else method
  )
  if (request$steps == 0) arguments <- c(arguments, request[c("rtol", "atol")])
  if (method %in% take_jacobian) {
    arguments$jacfunc <- function(t, y, parms) request$jacobian(t, y)$dfdy
    arguments$jactype <- "fullusr"
  }

  # deSolve gives up with a warning, and returns what it has so far.
  out <- tryCatch(do.call(deSolve::ode, arguments), warning = function(w) stop(conditionMessage(w)))
  rows <- seq_along(request$at) + !identical(head(request$at, 1), request$t0)
  last <- out[nrow(out), ]
  list(t = last[1], y = last[-1], at = out[rows[rows <= nrow(out)], -1, drop = FALSE])
}

method <- commandArgs(trailingOnly = TRUE)
methods <- union(names(claims), c(take_jacobian, others))
if (length(method) != 1 || !method %in% methods) stop("Name one method: ", toString(methods))
fixed <- method %in% deSolve::rkMethod() && !deSolve::rkMethod(method)$varstep
serve(
  function(request) solve_with(method, request),
  name = paste("deSolve", packageVersion("deSolve"), method),
  stepping = if (fixed) "fixed" else "adaptive",
  dense = !fixed,
  claims = claims[[method]]
)
