/*
 * s2p: a parsed psed script, written out as a Perl program. The commands become the body of one
 * loop, and after it come the subroutines that they call. Whatever comes from the script goes
 * through perl_add_byte(), so none of it can become code.
 */
#include "libbb/applets.h"
#include "libbb/chars.h"
#include "sed_script.h"
#include "views/perl.h"

/* ---- The Perl that is the same for every script ---- */

/* clang-format off */
static const char prologue[] =
	"#!/usr/bin/perl\n"
	"# A sed script, translated by s2p. The pattern space is $_.\n"
	"use strict;\n"
	"use warnings;\n"
	"no warnings 'io';\n"
	"\n"
	"my ($ALL, $AGAIN, $hold, $line) = (0, qr//, '', 0);\n"
	"my ($input, $input_name, $matched, $replaced, @queue, @open);\n"
	"my %outputs = ('/dev/stdout' => *STDOUT);\n"
	"binmode $_ for *STDIN, *STDOUT, *STDERR;\n"
	"utf8::is_utf8($_) and utf8::encode($_) for @ARGV;\n"
	"@ARGV = '-' unless @ARGV;\n";

static const char loop_start[] =
	"\n"
	"while (defined($_ = next_line())) {\n"
	"\tno warnings qw(regexp uninitialized);\n";

static const char epilogue[] =
	"}\n"
	"close $outputs{$_} or fail(4, \"cannot write to $_\") for keys %outputs;\n"
	"\n"
	"sub fail {\n"
	"\twarn \"$0: $_[1]: $!\\n\";\n"
	"\texit $_[0];\n"
	"}\n"
	"\n"
	"sub put { print @_ or fail(4, 'cannot write to /dev/stdout') }\n"
	"\n"
	"sub flush_queue { $_->() for splice @queue }\n"
	"\n"
	"sub reader {\n"
	"\treturn *STDIN if $_[0] eq '/dev/stdin';\n"
	"\topen my $file, '<:raw', $_[0] or return;\n"
	"\t$file;\n"
	"}\n"
	"\n"
	"sub at_end {\n"
	"\twhile (!$input || eof $input) {\n"
	"\t\tif ($input && defined fileno $input) {\n"
	"\t\t\tclose $input or fail(4, \"cannot read $input_name\");\n"
	"\t\t}\n"
	"\t\t$input_name = shift @ARGV // return 1;\n"
	"\t\t$input = $input_name eq '-' ? *STDIN : reader($input_name)\n"
	"\t\t\tor fail(2, \"cannot read $input_name\");\n"
	"\t\t$| = !-f $input;\n"
	"\t}\n"
	"\t0;\n"
	"}\n"
	"\n"
	"sub next_line {\n"
	"\tflush_queue();\n"
	"\treturn if at_end();\n"
	"\tchomp(my $text = <$input>);\n"
	"\t$line++;\n"
	"\t$replaced = 0;\n"
	"\t$text;\n"
	"}\n";

/* The subroutines that are written only if the script needs them. */
enum helper {
	MATCHES = 1 << 0,
	IN_RANGE = 1 << 1,
	SUBSTITUTE = 1 << 2,
	LIST = 1 << 3,
	COPY = 1 << 4,
	WRITE = 1 << 5,
};

static const char helpers[] =
	"\n"
	"# $AGAIN is sed's //: the last regex that matched, or else the first one tried.\n"
	"sub matches {\n"
	"\tmy $regex = $_[0] == $AGAIN ? $matched : $_[0];\n"
	"\t$matched //= $regex or warn(\"$0: no regex before //\\n\"), exit 1;\n"
	"\t/$regex/ and $matched = $regex;\n"
	"}\n"
	"\0\n"
	"sub meets { ref $_[0] eq 'CODE' ? $_[0]->() : matches(@_) }\n"
	"\n"
	"# A range from a line number opens once, even if that line was skipped.\n"
	"sub in_range {\n"
	"\tmy ($n, $from, $to) = @_;\n"
	"\tmy $opens = !$open[$n];\n"
	"\tif ($opens) {\n"
	"\t\treturn 0 if ref $from ? !meets($from) : defined $open[$n] || $line < $from;\n"
	"\t\treturn $open[$n] = 1 if ref $to eq 'Regexp';\n"
	"\t}\n"
	"\t$open[$n] = ref $to ? !meets($to) : $line < $to;\n"
	"\tref $to || $line <= $to || $opens && (ref $from || $line == $from);\n"
	"}\n"
	"\0\n"
	"# Replace match number $nth, or $ALL. An empty one just after another does not count.\n"
	"sub substitute {\n"
	"\tmy ($regex, $new, $nth) = @_;\n"
	"\tmatches($regex) or return 0;\n"
	"\treturn $replaced = s/$matched/$new->()/e if $nth == 1;\n"
	"\tmy ($count, $end) = (0, -1);\n"
	"\ts{$matched}{\n"
	"\t\tmy $wanted = $+[0] > $end && (++$count == $nth || $nth == $ALL);\n"
	"\t\t$end = $+[0];\n"
	"\t\t$wanted ? $new->() : $&;\n"
	"\t}ge;\n"
	"\t$count >= $nth and $replaced = 1;\n"
	"}\n"
	"\0\n"
	"sub list {\n"
	"\tmy $row = '';\n"
	"\tfor (split //) {\n"
	"\t\tmy $shown = tr/\\\\\\a\\f\\n\\r\\t\\e/\\\\afnrte/ ? \"\\\\$_\"\n"
	"\t\t\t: /[ -~]/ ? $_ : sprintf '\\%03o', ord;\n"
	"\t\tput(\"$row\\\\\\n\"), $row = '' if length \"$row$shown\" > 69;\n"
	"\t\t$row .= $shown;\n"
	"\t}\n"
	"\tput(\"$row\\$\\n\");\n"
	"}\n"
	"\0\n"
	"sub copy {\n"
	"\tmy $file = reader(@_) or return;\n"
	"\twhile (my $text = <$file>) { put($text) }\n"
	"}\n"
	"\0\n"
	"sub writer {\n"
	"\tmy ($name) = @_;\n"
	"\treturn *STDERR if $name eq '/dev/stderr';\n"
	"\t$outputs{$name} //= do {\n"
	"\t\topen my $file, '>:raw', $name or fail(4, \"cannot write to $name\");\n"
	"\t\tselect((select($file), $| = 1)[0]);\n"
	"\t\t$file;\n"
	"\t};\n"
	"}\n"
	"\n"
	"sub write_to { print { writer(@_) } \"$_\\n\" or fail(4, \"cannot write to @_\") }\n";

/* What each command becomes. add_field() explains the % signs. */
#define COMMAND_NAMES "=:abcdDgGhHilnNpPqrstwxy"
static const char statements[] =
	/* = */ "put(\"$line\\n\");\0"
	/* : */ "%l:;%#\0"
	/* a */ "push @queue, sub { put(%t) };\0"
	/* b */ "goto %l;%#\0"
	/* c */ "put(%t)%c;\nnext;\0"
	/* d */ "next;\0"
	/* D */ "redo if s/^.*\\n// && $_ ne '';\nnext;\0"
	/* g */ "$_ = $hold;\0"
	/* G */ "$_ .= \"\\n$hold\";\0"
	/* h */ "$hold = $_;\0"
	/* H */ "$hold .= \"\\n$_\";\0"
	/* i */ "put(%t);\0"
	/* l */ "list();\0"
	/* n */ "%pnext if at_end();\n$_ = next_line();\0"
	/* N */ "next if at_end();\n$_ .= \"\\n\" . next_line();\0"
	/* p */ "put(\"$_\\n\");\0"
	/* P */ "put(/(.*)/, \"\\n\");\0"
	/* q */ "%pflush_queue();\nlast;\0"
	/* r */ "push @queue, sub { copy(%r) };\0"
	/* s */ "%s;\0"
	/* t */ "$replaced = 0, goto %l if $replaced;%#\0"
	/* w */ "%w;\0"
	/* x */ "($_, $hold) = ($hold, $_);\0"
	/* y */ "tr/%y";
/* clang-format on */

static struct {
	const struct script *script;
	struct buffer perl;
	unsigned helpers;         /* enum helper */
	size_t depth;             /* of indentation */
	size_t ranges, labels;    /* how many have been numbered */
	bool flat;                /* blocks become jumps, since Perl cannot jump into one */
	struct buffer end_labels; /* a stack of their numbers, for the open blocks */
} G;

/* ---- Values ---- */

static void add(const char *code)
{
	buffer_add_string(&G.perl, code);
}

static void add_numbered(const char *code, uint64_t number)
{
	add(code);
	buffer_add_number(&G.perl, number);
}

static void add_string(const char *data, size_t len)
{
	add("\"");
	for (size_t i = 0; i < len; i++)
		perl_add_byte(&G.perl, (unsigned char)data[i], "\\\"$@");
	add("\"");
}

static void add_name(const char *name)
{
	add_string(name, string_len(name));
}

static void add_pattern(const struct pattern *pattern)
{
	G.helpers |= MATCHES;
	if (!pattern->regex) {
		add("$AGAIN");
		return;
	}
	add("qr/");
	regex_to_perl(&G.perl, pattern->source->data, pattern->source->len, pattern->flags);
	add(pattern->flags & REGEX_ICASE ? "/si" : "/s");
}

static void add_label(struct name *label)
{
	if (!label->len) {
		add("DONE");
		return;
	}
	if (!label->number)
		label->number = ++G.labels;
	add_numbered("L", label->number);
}

/* ---- Statements ---- */

static void start_line(void)
{
	enum {
		DEEPEST = 16 /* or the output would grow as the square of the nesting */
	};

	for (size_t i = 0; i <= G.depth && i < DEEPEST; i++)
		add("\t");
}

static void add_output_call(const char *function, const struct output *output)
{
	G.helpers |= WRITE;
	add(function);
	add_name(output->name);
	add(")");
}

/* The parts are joined, not interpolated: in a string, "$1[0]" would be an array's element. */
static void add_replacement(const struct insertion *in)
{
	if (!in)
		add("''");
	else if (!in->text.len &&
	         !in->next) /* a group alone may be undefined, and draw a warning */
		add("'' . ");
	for (; in; in = in->next) {
		if (in->text.len)
			add_string(in->text.data, in->text.len);
		if (in->action) {
			add(in->text.len ? " . $" : "$");
			buffer_add_byte(&G.perl, in->action == '0' ? '&' : in->action);
		}
		if (in->next)
			add(" . ");
	}
}

static void add_substitution(const struct substitution *s)
{
	G.helpers |= SUBSTITUTE;
	add("substitute(");
	add_pattern(s->pattern);
	add(", sub { ");
	add_replacement(s->replacement.first);
	if (s->replacement.global)
		add(" }, $ALL");
	else
		add_numbered(" }, ", s->replacement.occurrence ? s->replacement.occurrence : 1);
	add(s->print ? ") and put(\"$_\\n\")" : ")");
	if (s->output)
		add_output_call(" and write_to(", s->output);
}

static void add_translation_side(const struct translation *y, bool source)
{
	for (unsigned c = 0; c < sizeof y->bytes; c++)
		if (y->bytes[c] != c)
			perl_add_byte(&G.perl, source ? c : y->bytes[c], "\\/-");
	add(source ? "/" : "/;");
}

/* Add what a % and a letter stand for in a command's statements. */
static void add_field(int field, const struct command *command)
{
	switch (field) {
	case 't':
		add_string(command->text.data, command->text.len);
		break;
	case 'l':
		add_label(command->label);
		break;
	case '#': /* the label's name in the script */
		if (command->label->len) {
			add(" # ");
			add_name(command->label->text);
		}
		break;
	case 'c': /* c waits for the end of its range */
		if (command->last.kind) {
			add_numbered(" unless $open[", G.ranges);
			add("]");
		}
		break;
	case 'p': /* the automatic print */
		if (!G.script->quiet) {
			add("put(\"$_\\n\");\n");
			start_line();
		}
		break;
	case 'r':
		G.helpers |= COPY;
		add_name(command->source->text);
		break;
	case 'w':
		add_output_call("write_to(", command->output);
		break;
	case 's':
		add_substitution(command->substitution);
		break;
	default:
		add_translation_side(command->translation, true);
		add_translation_side(command->translation, false);
	}
}

static void add_statements(const struct command *command)
{
	const char *at = nth_string(statements, (unsigned)index_in(COMMAND_NAMES, command->name));

	if (command->name == 'l')
		G.helpers |= LIST;
	for (start_line(); *at; at++) {
		if (*at == '%')
			add_field(*++at, command);
		else
			buffer_add_byte(&G.perl, *at);
		if (*at == '\n')
			start_line();
	}
	add("\n");
}

/* ---- Addresses and blocks ---- */

static void add_range_end(const struct address *address)
{
	add(", ");
	if (address->kind == ADDRESS_PATTERN)
		add_pattern(address->pattern);
	else if (address->kind == ADDRESS_LAST)
		add("\\&at_end");
	else
		add_numbered("", address->line);
}

static void add_condition(const struct command *command, bool negated)
{
	const struct address *first = &command->first;

	add(negated ? "unless (" : "if (");
	if (command->last.kind) {
		G.helpers |= IN_RANGE;
		add_numbered("in_range(", ++G.ranges);
		add_range_end(first);
		add_range_end(&command->last);
		add(")");
	} else if (first->kind == ADDRESS_PATTERN) {
		add("matches(");
		add_pattern(first->pattern);
		add(")");
	} else if (first->kind == ADDRESS_LINE) {
		add_numbered("$line == ", first->line);
	} else {
		add(first->kind == ADDRESS_LAST ? "at_end()" : "1");
	}
	add(")");
}

static void open_block(const struct command *command, bool flat)
{
	start_line();
	G.depth++;
	if (flat) {
		add_numbered("goto L", ++G.labels);
		add(" ");
		buffer_add(&G.end_labels, &G.labels, sizeof G.labels);
	}
	add_condition(command, command->negated != flat);
	add(flat ? ";\n" : " {\n");
}

static void close_block(bool flat)
{
	G.depth--;
	start_line();
	if (flat) {
		G.end_labels.len -= sizeof G.labels;
		add_numbered("L", *(size_t *)(void *)(G.end_labels.data + G.end_labels.len));
	}
	add(flat ? ":;\n" : "}\n");
}

/* ---- The whole program ---- */

static void add_command(const struct command *command)
{
	if (command->name == '{') {
		open_block(command, G.flat);
	} else if (command->name == '}') {
		close_block(G.flat);
	} else if (command->first.kind || command->negated) {
		open_block(command, false);
		add_statements(command);
		close_block(false);
	} else if (command->name != ':' || command->label->len) {
		add_statements(command);
	}
}

/* Before the loop: create the w files, and see whether any block holds a label. */
static void add_set_up(void)
{
	size_t depth = 0;

	for (const struct command *c = G.script->commands; c; c = c->next) {
		const struct output *output = c->name == 's'   ? c->substitution->output
		                              : c->name == 'w' ? c->output
		                                               : NULL;

		if (output && !G.script->opens_later) {
			add_output_call("writer(", output);
			add(";\n");
		}
		depth += c->name == '{';
		depth -= c->name == '}';
		G.flat |= depth && c->name == ':';
	}
}

int s2p_applet(char **argv)
{
	G.script = psed_parse("s2p", argv);
	add(prologue);
	add_set_up();
	add(loop_start);
	for (const struct command *command = G.script->commands; command; command = command->next)
		add_command(command);
	add(G.script->quiet ? "DONE:\n" : "DONE:\n\tput(\"$_\\n\");\n");
	add(epilogue);
	for (unsigned i = 0; G.helpers >> i; i++)
		if (G.helpers >> i & 1)
			add(nth_string(helpers, i));
	print_and_exit(buffer_string(&G.perl));
}
