/* A starter adapter: put your integrator in place of rk4_step, and state its claims.
 *
 *   cc adapter.c -o adapter -lm && odeconform check -- ./adapter */
#include "odeconform.h"

static void rk4_step(const odeconform_request *request, double t, double *y, double h, double *work) {
    const size_t n = request->n;
    double *k1 = work, *k2 = k1 + n, *k3 = k2 + n, *k4 = k3 + n, *stage = k4 + n;
    odeconform_f(request, t, y, k1);
    for (size_t i = 0; i < n; i++) stage[i] = y[i] + h / 2 * k1[i];
    odeconform_f(request, t + h / 2, stage, k2);
    for (size_t i = 0; i < n; i++) stage[i] = y[i] + h / 2 * k2[i];
    odeconform_f(request, t + h / 2, stage, k3);
    for (size_t i = 0; i < n; i++) stage[i] = y[i] + h * k3[i];
    odeconform_f(request, t + h, stage, k4);
    for (size_t i = 0; i < n; i++) y[i] += h / 6 * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]);
}

static const char *solve(odeconform_request *request, const void *context) {
    (void)context;
    double *work = calloc(5 * request->n, sizeof(double));
    if (!work) return "out of memory";
    const double t0 = request->t, h = (request->t1 - t0) / (double)request->steps;
    for (long n = 0; n < request->steps; n++) rk4_step(request, t0 + (double)n * h, request->y, h, work);
    request->t = request->t1;
    free(work);
    return NULL;
}

int main(void) {
    /* An adaptive integrator sets .adaptive and reads request->rtol and request->atol. */
    const odeconform_greeting greeting = {
        .name = "my RK4", .fixed = 1, .claims = "{\"order\": 4, \"method\": \"rk4\"}"};
    odeconform_serve(solve, NULL, &greeting);
}
