# shellcheck shell=sh
# Functions that every case can call.

# shellcheck source=tests/safety/lib.sh
. "$TESTS/safety/lib.sh"

# report_step STATUS LINE: close a step of the transcript. tests/run writes the calls, and gives
# on standard input a piece of text that the step's message, if it printed one, must hold.
report_step() {
	if [ ! -s "$SCRATCH/stderr" ]; then
		echo "[line $2: status $1]"
		return
	fi
	IFS= read -r wanted_part
	message_kind="message without \"$wanted_part\""
	while IFS= read -r message_line || [ -n "$message_line" ]; do
		case $message_line in *"$wanted_part"*) message_kind=message ;; esac
		printf 'line %s: %s\n' "$2" "$message_line" >>"$SCRATCH/messages"
	done <"$SCRATCH/stderr"
	echo "[line $2: status $1, $message_kind]"
}

# lines WORD...: print each on a line.
lines() {
	printf '%s\n' "$@"
}

# repeat COUNT TEXT: print TEXT that many times, with nothing between or after.
repeat() {
	TEXT=$2 awk -v count="$1" 'BEGIN {
		for (piece = ENVIRON["TEXT"]; count > 0; count = int(count / 2)) {
			if (count % 2)
				printf "%s", piece
			if (count > 1)
				piece = piece piece
		}
	}'
}

# refuses 'COMMAND [OPTION]...' SCRIPT...: print nothing if each script is refused with status 1,
# a message and no output, and else say what happened.
refuses() {
	refusing_command=$1
	shift
	for script; do
		$refusing_command "$script" >"$SCRATCH/refusal.out" 2>"$SCRATCH/refusal.err" <<-END
			input
		END
		refusal_status=$?
		if [ $refusal_status -ne 1 ] || [ -s "$SCRATCH/refusal.out" ] ||
			[ ! -s "$SCRATCH/refusal.err" ]; then
			printf 'not refused (status %s): %s\n' $refusal_status "$script"
		fi
	done
}

# as_nobody COMMAND...: run without root's powers, owning the case's folder. Needs other-user.
as_nobody() {
	if [ ! -d "$SCRATCH/public" ]; then
		mkdir "$SCRATCH/public" && cp "$SEDBOX" "$SCRATCH/public/sed"
		chmod 755 "$SCRATCH" "$SCRATCH/public/sed"
	fi
	chown 65534 .
	PATH=$SCRATCH/public:$PATH setpriv --reuid=65534 --regid=65534 --clear-groups "$@"
}

# minimal ARGUMENT...: sed -E with minimal repeats, which a build with GNU extensions must ask for.
minimal() {
	if grep -q 'ENABLE_GNU_EXTENSIONS 1' "${SEDBOX%/*}/config.h"; then
		set -- --minimal-repeats "$@"
	fi
	sed -E "$@"
}
