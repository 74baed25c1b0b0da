/* With FAST_PATHS: the matcher that costs least for each byte. */
#ifndef REGEX_DFA_H
#define REGEX_DFA_H

#include "regex/effort.h"
#include "regex/instr.h"

/* Tests set this, to leave all to the other matchers. */
#ifndef REGEX_USES_DFAS
#define REGEX_USES_DFAS true
#endif

/* NULL if the script has many, and this pattern has no back-reference and has had little work. */
struct dfa *dfa_new(const struct regex *re);

/*
 * Return whether there is a match ahead, and move `start` on, but never beyond the first. Here a
 * back-reference stands for any run of what its group could hold. Once a stretch has led nowhere
 * this stops, as a sieve may know a quicker way on. `start` becomes NULL if there can be no match.
 * A stray stands for any part of a character that holds it.
 * After a match, the search's `reach` is the earliest place where one ends.
 */
bool dfa_seek(struct regex_search *s, const char **start);

/*
 * Find where the match at one start ends. A failure spends credit, or gives up. So does any path
 * that goes inside a character or needs the text of a back-reference, and none does before the
 * search's `first_read`. So after a match no path has read a group, and the search's `groups_read`
 * is cleared.
 */
enum regex_result dfa_match(struct regex_search *s, const char *start);

/* The bytes of the states that the latest seek, match or scan needed. The first few are free. */
uint32_t dfa_outlay(void);

/*
 * With back-references, seeks and trials only rule paths out, which is not worth states without
 * end. Those of a THRIFTY pattern claim a match once their states have cost far more than all the
 * steps of other work that are reported here.
 */
void dfa_note_work(size_t steps);

/*
 * A scan follows all paths from an instruction to `stop`, with no back-reference between.
 * An exit is a place where one gets there, and the code after it could take the next character or
 * starts with an assertion or a solid reference.
 * A trial reads references and strays as a seek does, and ends at its first exit. There is one scan
 * at a time.
 */
void dfa_scan_from(const struct regex_search *s, const struct instr *in, const struct instr *stop,
                   const char *at, bool is_trial);

/* These are bits of a state's key, so a scan hands them on as they are. */
enum scan_sign {
	SCAN_EXIT = 1 << 5, /* at `last` */
	SCAN_OVER = 1 << 6,
	SCAN_UNSURE = 1 << 7, /* a path could go inside that character, so the scan is of no use */
};

struct scanned {
	const char *last, *at; /* where the latest character starts and ends */
	size_t state;          /* it is even; at one place, equal ones go on alike */
	unsigned signs;        /* enum scan_sign, among other bits */
};

/* Go on until SCAN_EXIT changes, or over the character at `until`. */
struct scanned dfa_scan(struct regex_search *s, const char *until);

#endif
