# The Basque public library network: the Spanish rules and the network's own manuals.
extends: rc
values:
  cataloguing_language: network
  transcribing_agency: ELS
  cataloguing_source: c
  network_fields: true
