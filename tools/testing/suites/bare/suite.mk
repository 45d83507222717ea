# SPDX-License-Identifier: GPL-2.0
RELEASES := bookworm trixie

packages-bare := git mmdebstrap mount
run-bare = $(T)/suites/bare/run.sh $(B) $(RELEASES)
