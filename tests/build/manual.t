# The sh blocks of the pages on building and size, run in order in a copy of the source.

= The examples in docs/building.md work
$ run-examples docs/building.md

= The examples in docs/size.md work
$ run-examples docs/size.md
