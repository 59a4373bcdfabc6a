# make OUT=DIR builds the C and C++ adapters and reproductions into DIR.
OUT ?= bin
WARNINGS = -Wall -Wextra -Wpedantic -Werror
CFLAGS = -std=c99 -O1 $(WARNINGS)
CXXFLAGS = -std=c++17 -O1 -DNDEBUG $(WARNINGS)
VPATH = c reproductions

all: $(addprefix $(OUT)/,odeint gsl cvode arkode)

$(OUT)/gsl $(OUT)/gsl_defects: LDLIBS = -lgsl -lgslcblas
$(OUT)/cvode $(OUT)/arkode $(OUT)/sundials_defects: LDLIBS = -lsundials_cvode -lsundials_arkode
$(OUT)/cvode $(OUT)/arkode: sundials.h

$(OUT)/%: %.c odeconform.h | $(OUT)
	$(CC) $(CFLAGS) $< -o $@ $(LDLIBS) -lm

$(OUT)/%: %.cpp odeconform.h | $(OUT)
	$(CXX) $(CXXFLAGS) $< -o $@

$(OUT):
	mkdir -p $@

.PHONY: all
