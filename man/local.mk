dist_man_MANS = \
    man/nmhbasic.1
