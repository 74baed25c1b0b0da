lib_LTLIBRARIES = libgreeting.la
libgreeting_la_SOURCES = greeting.c
libgreeting_la_LDFLAGS = -version-info 3:1:2 -export-symbols-regex '^greet'

bin_PROGRAMS = greet
greet_SOURCES = greet.c
greet_LDADD = libgreeting.la
