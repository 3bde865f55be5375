#!/bin/sh
# The command line, run on the Node inside the app. It ends before Chromium starts, so it needs no
# display or bus, and loads no page. The switches keep Chromium quiet and from preparing a sandbox.
unset ELECTRON_RUN_AS_NODE NODE_OPTIONS
export DBUS_SYSTEM_BUS_ADDRESS=disabled: DBUS_SESSION_BUS_ADDRESS=disabled:
exec "$(dirname "$(readlink -f "$0")")/winnow-desktop" \
  --command-line --no-sandbox --no-zygote --log-level=3 -- "$@"
