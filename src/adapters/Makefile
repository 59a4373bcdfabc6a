# make OUT=DIR builds the C and C++ adapters and reproductions into DIR.
OUT ?= bin
WARNINGS = -Wall -Wextra -Wpedantic -Werror
CFLAGS = -std=c99 -O1 $(WARNINGS)
CXXFLAGS = -std=c++17 -DNDEBUG $(WARNINGS)
VPATH = c reproductions

all: $(addprefix $(OUT)/,odeint odeint_defects gsl gsl_defects cvode arkode)

$(OUT)/gsl $(OUT)/gsl_defects: LDLIBS = -lgsl -lgslcblas
$(OUT)/cvode: LDLIBS = -lsundials_cvode
$(OUT)/arkode: LDLIBS = -lsundials_arkode
$(OUT)/cvode $(OUT)/arkode: sundials.h

$(OUT)/%: %.c odeconform.h | $(OUT)
	$(CC) $(CFLAGS) $< -o $@ $(LDLIBS) -lm

$(OUT)/%: %.cpp odeconform.h | $(OUT)
	$(CXX) $(CXXFLAGS) $< -o $@

$(OUT):
	mkdir -p $@

.PHONY: all
