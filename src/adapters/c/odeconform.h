/* Speaks version 1 of the odeconform adapter protocol, so that an adapter only has to solve.
 *
 * Write an odeconform_solver and pass it to odeconform_serve. One header, for C99 and C++.
 * Numbers are read and written in the "C" locale: leave LC_NUMERIC alone. */
#ifndef ODECONFORM_H
#define ODECONFORM_H

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Integrate y' = f(t, y) from t to t1, which may lie before t. */
typedef struct {
    size_t n;   /* the number of components */
    double t;   /* in: the initial time; out: the time really reached */
    double *y;  /* in: the initial state; out: the state at t */
    double t1;  /* the end point */
    long steps; /* the number of equal steps, or 0 to follow rtol and atol */
    double rtol, atol;
    size_t n_at;  /* the number of times for dense output */
    double *at;   /* those times, in the direction of travel */
    double *y_at; /* out: the state at at[k] starts at y_at[k * n] */
} odeconform_request;

/* Returns NULL on success, or else why the run failed. */
typedef const char *odeconform_solver(odeconform_request *request, const void *context);

typedef struct {
    const char *name;
    int fixed, adaptive, dense; /* what the integrator can do: 0 or 1 */
    const char *claims;         /* a JSON object such as "{\"order\": 4}", or NULL */
    size_t max_dimension;       /* 0 for no limit */
} odeconform_greeting;

/* The optional parts of the greeting, for odeconform_serve_with. Zero declares nothing. Set them by name. */
typedef struct {
    const char *tolerance; /* "rtol", "atol" or "mixed" for a solver with only that tolerance */
    const char *precision; /* "single" for a solver that computes in 32 bits */
    int forward_only;      /* 1 for a solver that cannot run backward */
} odeconform_options;

/* Names that end in an underscore are private. */

static inline void *odeconform_resize_(void *block, size_t size) {
    void *resized = realloc(block, size + 1);
    if (!resized) {
        perror("odeconform");
        exit(EXIT_FAILURE);
    }
    return resized;
}

/* Ends the message and returns the reply, which lasts until the next call. Exits at the end of input. */
static inline const char *odeconform_ask_(void) {
    static char *line;
    static size_t capacity;
    size_t length = 0;
    puts("}");
    fflush(stdout);
    do {
        if (capacity - length < 2) {
            capacity = 2 * capacity + 4096;
            line = (char *)odeconform_resize_(line, capacity);
        }
        if (!fgets(line + length, (int)(capacity - length), stdin)) exit(EXIT_SUCCESS);
        length += strlen(line + length);
    } while (line[length - 1] != '\n');
    return line;
}

/* Reads the numbers under a quoted key, through any nesting of arrays, and returns their count. */
static inline size_t odeconform_read_(const char *line, const char *key, double *values) {
    const char *next = strstr(line, key);
    size_t count = 0;
    int depth = 0;
    if (!next) return 0;
    next += strlen(key);
    next += strspn(next, ": \"");
    do {
        char *end;
        const double value = strtod(next, &end); /* strtod knows NaN and Infinity */
        if (end != next) {
            if (values) values[count] = value;
            count++;
            next = end;
        } else {
            depth += (*next == '[') - (*next == ']');
            next++;
        }
    } while (depth > 0 && *next);
    return count;
}

static inline double odeconform_read_number_(const char *line, const char *key) {
    double value = 0;
    odeconform_read_(line, key, &value);
    return value;
}

static inline double *odeconform_read_vector_(const char *line, const char *key, size_t *count) {
    *count = odeconform_read_(line, key, NULL);
    double *values = (double *)odeconform_resize_(NULL, *count * sizeof(double));
    odeconform_read_(line, key, values);
    return values;
}

static inline void odeconform_write_number_(double x) {
    if (isfinite(x))
        printf("%.17g", x);
    else
        fputs(isnan(x) ? "\"NaN\"" : x > 0 ? "\"Infinity\"" : "\"-Infinity\"", stdout);
}

static inline void odeconform_write_vector_(const double *values, size_t n) {
    putchar('[');
    for (size_t i = 0; i < n; i++) {
        if (i > 0) putchar(',');
        odeconform_write_number_(values[i]);
    }
    putchar(']');
}

static inline void odeconform_write_text_(const char *text) {
    putchar('"');
    for (const unsigned char *c = (const unsigned char *)text; *c; c++) {
        if (*c < ' ' || *c == '"' || *c == '\\')
            printf("\\u%04x", *c);
        else
            putchar(*c);
    }
    putchar('"');
}

static inline void odeconform_write_state_(const char *op, size_t n, double t, const double *y) {
    /* The line break ends whatever the integrator may have printed. */
    printf("\n{\"op\":\"%s\",\"t\":", op);
    odeconform_write_number_(t);
    fputs(",\"y\":", stdout);
    odeconform_write_vector_(y, n);
}

/* The right-hand side. */
static inline void odeconform_f(const odeconform_request *request, double t, const double *y, double *dydt) {
    odeconform_write_state_("f", request->n, t, y);
    odeconform_read_(odeconform_ask_(), "\"f\"", dydt);
}

/* df/dy, row after row, and df/dt. Either may be NULL. */
static inline void odeconform_jacobian(const odeconform_request *request, double t, const double *y, double *dfdy,
                                       double *dfdt) {
    odeconform_write_state_("jacobian", request->n, t, y);
    const char *reply = odeconform_ask_();
    odeconform_read_(reply, "\"jacobian\"", dfdy);
    odeconform_read_(reply, "\"dfdt\"", dfdt);
}

static inline void odeconform_write_greeting_(const odeconform_greeting *greeting) {
    fputs("\n{\"protocol\":1,\"name\":", stdout);
    odeconform_write_text_(greeting->name);
    printf(",\"stepping\":[%s%s%s]", greeting->fixed ? "\"fixed\"" : "",
           greeting->fixed && greeting->adaptive ? "," : "", greeting->adaptive ? "\"adaptive\"" : "");
    printf(",\"dense\":%s", greeting->dense ? "true" : "false");
    if (greeting->claims) printf(",\"claims\":%s", greeting->claims);
    if (greeting->max_dimension) printf(",\"maxDimension\":%zu", greeting->max_dimension);
}

static inline void odeconform_write_options_(const odeconform_options *options) {
    if (options->tolerance) {
        fputs(",\"tolerances\":[", stdout);
        odeconform_write_text_(options->tolerance);
        putchar(']');
    }
    if (options->precision) {
        fputs(",\"precision\":", stdout);
        odeconform_write_text_(options->precision);
    }
    if (options->forward_only) fputs(",\"backward\":false", stdout);
}

static inline odeconform_request odeconform_read_request_(const char *line) {
    odeconform_request request;
    request.t = odeconform_read_number_(line, "\"t0\"");
    request.t1 = odeconform_read_number_(line, "\"t1\"");
    request.steps = (long)odeconform_read_number_(line, "\"steps\"");
    request.rtol = odeconform_read_number_(line, "\"rtol\"");
    request.atol = odeconform_read_number_(line, "\"atol\"");
    request.y = odeconform_read_vector_(line, "\"y0\"", &request.n);
    request.at = odeconform_read_vector_(line, "\"at\"", &request.n_at);
    request.y_at = (double *)odeconform_resize_(NULL, request.n_at * request.n * sizeof(double));
    for (size_t i = 0; i < request.n_at * request.n; i++) request.y_at[i] = NAN;
    return request;
}

static inline void odeconform_write_result_(const odeconform_request *request, const char *failure) {
    if (failure) {
        fputs("\n{\"op\":\"failed\",\"message\":", stdout);
        odeconform_write_text_(failure);
        return;
    }
    odeconform_write_state_("done", request->n, request->t, request->y);
    fputs(",\"at\":[", stdout);
    for (size_t k = 0; k < request->n_at; k++) {
        if (k > 0) putchar(',');
        odeconform_write_vector_(request->y_at + k * request->n, request->n);
    }
    putchar(']');
}

/* Answers requests, and exits when the input ends. The context is handed on to solve. The options may be NULL. */
static inline void odeconform_serve_with(odeconform_solver *solve, const void *context,
                                         const odeconform_greeting *greeting, const odeconform_options *options) {
    odeconform_write_greeting_(greeting);
    if (options) odeconform_write_options_(options);
    for (;;) {
        odeconform_request request = odeconform_read_request_(odeconform_ask_());
        const odeconform_request owned = request;
        odeconform_write_result_(&request, solve(&request, context));
        free(owned.y);
        free(owned.at);
        free(owned.y_at);
    }
}

/* The same, for an integrator with no options to declare. */
static inline void odeconform_serve(odeconform_solver *solve, const void *context,
                                    const odeconform_greeting *greeting) {
    odeconform_serve_with(solve, context, greeting, NULL);
}

#endif
