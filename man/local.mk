dist_man_MANS = \
    man/nmhbasic.1 \
    man/nmhbasic.7
