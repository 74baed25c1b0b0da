# Read the strace log of one in-place edit of d/f, and list the calls at which to strike:
#
#   NAME NTH ROLE NAMED
#
# ROLE is "vital" if the edit cannot be trusted once the call has failed. NAMED is "named" once a
# link has given the new file a name, which it must have for an instant before it can be renamed.

BEGIN {
	FS = "[(,)]"
}

/^[a-z0-9_]+\(/ {
	nth = ++count[$1]
	if ($1 ~ /^(execve|arch_prctl|set_thread_area|set_tls|set_tid_address|exit_group)$/)
		next
	if ($1 ~ /write/)
		written[$2] = 1
	vital = $1 ~ /^p?(read|write)(v|64)?$|sync|^rename/ || ($1 == "close" && written[$2])
	print $1, nth, (vital && !replaced ? "vital" : "other"), (linked ? "named" : "unnamed")
	if ($1 == "close")
		written[$2] = 0
	if ($1 ~ /^link/ && / = 0$/)
		linked = 1
	if ($1 ~ /^rename/ && /[\/"]f"(, [0-9A-Z_]+)?\) += 0$/)
		replaced = 1
}

END {
	exit !replaced
}
