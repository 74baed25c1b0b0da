# Functions for every part of the build.

# V=1 shows each command in full.
Q := $(if $(filter 1,$(V)),,@)
SILENT := $(findstring s,$(firstword $(MAKEFLAGS)))

# $(call announce,STEP,FILE): a recipe line that stands for a hidden command.
announce = @$(if $(SILENT),:,printf '  %-7s %s\n' $1 $2)

# $(call quote,TEXT): TEXT as one shell word.
quote = '$(subst ','\'',$1)'

# $(call update,FILE,COMMAND): put COMMAND's output in FILE. A file that already holds that text
# keeps its date, so nothing that depends on it is remade.
update = mkdir -p $(dir $1) && text=$$($2) && \
	{ [ "$$text" = "$$(cat $1 2>/dev/null)" ] || printf '%s\n' "$$text" >$1; }

# $(call require,GROUP): stop, naming them, if packages of a group in scripts/packages are missing.
require = sh scripts/packages.sh check $1
