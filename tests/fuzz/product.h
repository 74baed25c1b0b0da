/* Included ahead of each of the product's sources when it is built for fuzzing. */
#ifndef PRODUCT_H
#define PRODUCT_H

/* All the product's state starts as zeros, so clearing this section makes it a new process. */
#pragma clang section bss = "product_state"

/* As variables, these let each input choose which of the engine's matchers it meets. */
extern unsigned regex_step_budget, regex_dfa_threshold;
#define REGEX_STEP_BUDGET regex_step_budget
#define REGEX_DFA_THRESHOLD regex_dfa_threshold

#endif
