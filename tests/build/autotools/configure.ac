AC_INIT([greeter], [1.2])
AM_INIT_AUTOMAKE([foreign])
AC_CONFIG_HEADERS([config.h])
AC_PROG_CC
AC_PROG_SED
LT_INIT
AC_CHECK_HEADERS([sys/types.h no/such/header.h])
AC_CHECK_FUNCS([strdup no_such_function])
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
