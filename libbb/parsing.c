#include "libbb/parsing.h"

#include "libbb/chars.h"
#include "libbb/utf8.h"

struct place parse_place;
struct buffer parse_word;

NOINLINE int peek_byte(void)
{
	return parse_place.at < parse_place.piece->end ? (unsigned char)*parse_place.at : END;
}

int next_byte(void)
{
	int byte = peek_byte();

	if (byte != END)
		parse_place.at++;
	return byte;
}

int next_utf8(void)
{
	return peek_byte() < 0x80 ? next_byte()
	                          : (int)utf8_take(&parse_place.at, parse_place.piece->end);
}

bool accept_byte(int byte)
{
	if (peek_byte() != byte)
		return false;
	next_byte();
	return true;
}

bool at_one_of(const char *list)
{
	return is_one_of(list, peek_byte());
}

bool at_line_end(void)
{
	if (peek_byte() == END)
		return true;
	return peek_byte() == '\n';
}

int skip_blanks(void)
{
	while (peek_byte() == ' ' || peek_byte() == '\t')
		next_byte();
	return peek_byte();
}

NOINLINE void add_to_word(int byte)
{
	buffer_add_byte(&parse_word, byte);
}

struct text keep_word(void)
{
	return buffer_keep(&parse_word);
}

struct name *look_up_word(struct name **table)
{
	const char *word = buffer_string(&parse_word);

	return name_lookup(table, word, parse_word.len);
}

void read_rest_of_line(void)
{
	parse_word.len = 0;
	for (skip_blanks(); !at_line_end();)
		add_to_word(next_byte());
}

void read_trimmed_line(void)
{
	read_rest_of_line();
	while (parse_word.len && is_one_of(" \t", parse_word.data[parse_word.len - 1]))
		parse_word.len--;
}

uint64_t read_number_up_to(uint64_t max)
{
	uint64_t number = 0;

	for (unsigned digit; (digit = (unsigned)peek_byte() - '0') < 10;) {
		next_byte();
		/* The first test keeps the product from wrapping. */
		if (number >> 60 || (number = number * 10 + digit) > max)
			die_at(&parse_place, EXIT_USAGE, "number too large", NULL);
	}
	return number;
}

NOINLINE uint64_t read_number(void)
{
	return read_number_up_to(INT64_MAX);
}
