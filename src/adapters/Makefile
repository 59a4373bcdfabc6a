# make OUT=DIR builds the C, C++ and Java adapters and reproductions into DIR.
OUT ?= bin
WARNINGS = -Wall -Wextra -Wpedantic -Werror
CFLAGS = -std=c99 -O1 $(WARNINGS)
CXXFLAGS = -std=c++17 -DNDEBUG $(WARNINGS)
COMMONS_MATH ?= /usr/share/java/commons-math3.jar
VPATH = c reproductions

all: $(addprefix $(OUT)/,odeint odeint_defects gsl gsl_defects cvode arkode CommonsMath.class)

$(OUT)/gsl $(OUT)/gsl_defects: LDLIBS = -lgsl -lgslcblas
$(OUT)/cvode: LDLIBS = -lsundials_cvode
$(OUT)/arkode: LDLIBS = -lsundials_arkode
$(OUT)/cvode $(OUT)/arkode: sundials.h

$(OUT)/%: %.c odeconform.h | $(OUT)
	$(CC) $(CFLAGS) $< -o $@ $(LDLIBS) -lm

$(OUT)/%: %.cpp odeconform.h | $(OUT)
	$(CXX) $(CXXFLAGS) $< -o $@

$(OUT)/CommonsMath.class: $(wildcard java/*.java reproductions/*.java) | $(OUT)
	javac -Xlint:all,-path -Werror -cp $(COMMONS_MATH) -d $(OUT) $^

$(OUT):
	mkdir -p $@

.PHONY: all
