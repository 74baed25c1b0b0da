#include "regex/effort.h"

WARM_ELSE_SHARED bool spend(struct regex_search *s, const char *to, size_t cost)
{
	if (to > s->reach) {
		s->credit += s->rate * (size_t)(to - s->reach);
		s->reach = to;
	}
	s->credit -= SETBACK_COST + cost;
	return s->credit <= PTRDIFF_MAX;
}
