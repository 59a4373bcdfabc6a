# make OUT=DIR builds the adapters for real libraries into DIR.
OUT ?= bin
WARNINGS = -Wall -Wextra -Wpedantic -Werror
CFLAGS = -std=c99 -O1 $(WARNINGS)
CXXFLAGS = -std=c++17 -DNDEBUG $(WARNINGS)

all: $(addprefix $(OUT)/,odeint gsl cvode arkode)

$(OUT)/gsl: LDLIBS = -lgsl -lgslcblas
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
