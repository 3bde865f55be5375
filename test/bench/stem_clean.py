"""`winnow clean --level 1 --dry-run` in stem. Usage: stem_clean.py CONTROL_SOCKET

Stem parses an item only when it is read, so this reads and keeps no more than the answer needs.
"""

import json
import sys

from stem.control import Controller

with Controller.from_socket_file(sys.argv[1]) as tor:
    tor.authenticate()
    consensus = tor.get_info('dir/status-vote/current/consensus-microdesc')
    footer = consensus[consensus.rindex('bandwidth-weights '):].splitlines()[0]
    weights = dict(word.split('=') for word in footer.split()[1:])
    statuses = {
        each.fingerprint: ('Exit' in each.flags, 'Guard' in each.flags, each.bandwidth)
        for each in tor.get_network_statuses()
    }

    excluded = []
    total = kept = 0
    for descriptor in tor.get_server_descriptors():
        has_exit_flag, is_guard, bandwidth = statuses[descriptor.fingerprint]
        if has_exit_flag:
            weight = bandwidth * int(weights['Wed' if is_guard else 'Wee'])
        elif descriptor.exit_policy.is_exiting_allowed():
            weight = bandwidth * int(weights['Weg' if is_guard else 'Wem'])
        else:
            continue
        total += weight
        if descriptor.contact:
            kept += weight
        else:
            excluded.append(descriptor.fingerprint)

json.dump({'excluded': excluded, 'exitShare': kept / total}, sys.stdout)
