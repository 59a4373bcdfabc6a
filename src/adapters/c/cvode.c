/* SUNDIALS' CVODE: odeconform check -- ./cvode adams|bdf */
#include "sundials.h"

#include <cvode/cvode.h>

static const char *solve(odeconform_request *request, const void *family) {
    workspace work = workspace_create(request);
    void *memory = CVodeCreate(*(const int *)family, work.context);
    CVodeSetErrHandlerFn(memory, keep_error, NULL);
    const int refused = CVodeInit(memory, f, request->t, work.y) || CVodeSetUserData(memory, request) ||
                        CVodeSStolerances(memory, request->rtol, request->atol) ||
                        CVodeSetLinearSolver(memory, work.solver, work.matrix) || CVodeSetJacFn(memory, jacobian) ||
                        CVodeSetMaxNumSteps(memory, max_steps) || CVodeSetStopTime(memory, request->t1);
    const char *failure = refused ? last_error : evolve(CVode, memory, CV_NORMAL, request, work.y);
    CVodeFree(&memory);
    workspace_free(&work);
    return failure;
}

int main(int argc, char **argv) {
    if (argc != 2 || (strcmp(argv[1], "adams") != 0 && strcmp(argv[1], "bdf") != 0)) {
        fputs("Name one family: adams, bdf\n", stderr);
        return 2;
    }
    const int family = strcmp(argv[1], "bdf") == 0 ? CV_BDF : CV_ADAMS;
    char name[64];
    snprintf(name, sizeof name, "SUNDIALS %s CVODE %s", SUNDIALS_VERSION, argv[1]);
    /* The order varies from step to step, so there is nothing to claim. */
    const odeconform_greeting greeting = {.name = name, .adaptive = 1, .dense = 1};
    odeconform_serve(solve, &family, &greeting);
}
