/* GSL's odeiv2: odeconform check -- ./gsl STEPPER */
#include "odeconform.h"

#include <gsl/gsl_errno.h>
#include <gsl/gsl_odeiv2.h>
#include <gsl/gsl_version.h>

typedef struct {
    const char *name;
    const gsl_odeiv2_step_type *const *type;
    int fixed;
    const char *claims;
} stepper;

/* The orders are those of gsl_odeiv2_step_order. rk4 and the implicit Runge-Kutta steppers return two half steps, so
 * they name no method. The last three vary their order, and the iterations of the implicit ones need a tolerance. */
static const stepper steppers[] = {
    {"rk2", &gsl_odeiv2_step_rk2, 1, "{\"order\": 2}"},
    {"rk4", &gsl_odeiv2_step_rk4, 1, "{\"order\": 4}"},
    {"rkf45", &gsl_odeiv2_step_rkf45, 1, "{\"order\": 5, \"embeddedOrder\": 4}"},
    {"rkck", &gsl_odeiv2_step_rkck, 1, "{\"order\": 5, \"embeddedOrder\": 4, \"method\": \"cash-karp\"}"},
    {"rk8pd", &gsl_odeiv2_step_rk8pd, 1, "{\"order\": 8}"},
    {"rk1imp", &gsl_odeiv2_step_rk1imp, 0, "{\"order\": 1}"},
    {"rk2imp", &gsl_odeiv2_step_rk2imp, 0, "{\"order\": 2}"},
    {"rk4imp", &gsl_odeiv2_step_rk4imp, 0, "{\"order\": 4}"},
    {"bsimp", &gsl_odeiv2_step_bsimp, 0, NULL},
    {"msadams", &gsl_odeiv2_step_msadams, 0, NULL},
    {"msbdf", &gsl_odeiv2_step_msbdf, 0, NULL},
};
enum { stepper_count = sizeof steppers / sizeof *steppers };

static int f(double t, const double y[], double dydt[], void *request) {
    odeconform_f(request, t, y, dydt);
    return GSL_SUCCESS;
}

static int jacobian(double t, const double y[], double *dfdy, double dfdt[], void *request) {
    odeconform_jacobian(request, t, y, dfdy, dfdt);
    return GSL_SUCCESS;
}

static int solve_fixed(odeconform_request *request, const gsl_odeiv2_system *system, const gsl_odeiv2_step_type *type) {
    const double t0 = request->t, h = (request->t1 - t0) / (double)request->steps;
    gsl_odeiv2_step *step = gsl_odeiv2_step_alloc(type, request->n);
    double *estimate = calloc(request->n, sizeof(double));
    int status = step && estimate ? GSL_SUCCESS : GSL_ENOMEM;
    for (long n = 0; n < request->steps && status == GSL_SUCCESS; n++)
        status = gsl_odeiv2_step_apply(step, t0 + (double)n * h, h, request->y, estimate, NULL, NULL, system);
    request->t = request->t1;
    free(estimate);
    gsl_odeiv2_step_free(step);
    return status;
}

static int solve_adaptive(odeconform_request *request, const gsl_odeiv2_system *system,
                          const gsl_odeiv2_step_type *type) {
    /* GSL leaves the first step to its caller, and takes the direction from it. */
    const double first = request->t1 == request->t ? 1 : (request->t1 - request->t) / 100;
    gsl_odeiv2_driver *driver = gsl_odeiv2_driver_alloc_y_new(system, type, first, request->atol, request->rtol);
    if (!driver) return GSL_EINVAL;
    const int status = gsl_odeiv2_driver_apply(driver, &request->t, request->t1, request->y);
    gsl_odeiv2_driver_free(driver);
    return status;
}

static const char *solve(odeconform_request *request, const void *context) {
    const gsl_odeiv2_step_type *type = *((const stepper *)context)->type;
    const gsl_odeiv2_system system = {f, jacobian, request->n, request};
    const int status = (request->steps ? solve_fixed : solve_adaptive)(request, &system, type);
    return status == GSL_SUCCESS ? NULL : gsl_strerror(status);
}

int main(int argc, char **argv) {
    gsl_set_error_handler_off();
    for (const stepper *s = steppers; s < steppers + stepper_count; s++) {
        if (argc != 2 || strcmp(argv[1], s->name) != 0) continue;
        char name[64];
        snprintf(name, sizeof name, "GSL %s %s", gsl_version, s->name);
        const odeconform_greeting greeting = {.name = name, .fixed = s->fixed, .adaptive = 1, .claims = s->claims};
        odeconform_serve(solve, s, &greeting);
    }
    fputs("Name one stepper:\n", stderr);
    for (const stepper *s = steppers; s < steppers + stepper_count; s++) fprintf(stderr, "  %s\n", s->name);
    return 2;
}
