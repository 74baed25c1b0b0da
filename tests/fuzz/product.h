/* Included ahead of each of the product's sources when it is built for fuzzing. */
#ifndef PRODUCT_H
#define PRODUCT_H

/* All the product's state starts as zeros, so clearing this section makes it a new process. */
#pragma clang section bss = "product_state"

/* As variables, these let each input choose which of the engine's matchers it meets. */
extern unsigned regex_lockstep_grace, regex_dfa_grace;
#define REGEX_LOCKSTEP_GRACE regex_lockstep_grace
#define REGEX_LOCKSTEP_RATE (regex_lockstep_grace / 16)
#define REGEX_DFA_GRACE regex_dfa_grace

/* Inputs are short, and must reach these limits too. */
#define REGEX_LONGEST_TAIL 8
#define REGEX_DFA_STRETCH 4
#define REGEX_DFA_STRIDE 3

#endif
