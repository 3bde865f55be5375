#!/bin/sh
# The command line, run on the Node inside the app. It ends before Chromium starts, so it needs no
# display and loads no page. The two switches only stop Chromium from preparing a sandbox.
unset ELECTRON_RUN_AS_NODE NODE_OPTIONS
exec "$(dirname "$(readlink -f "$0")")/winnow-desktop" --command-line --no-sandbox --no-zygote -- "$@"
