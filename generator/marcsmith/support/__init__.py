"""Files, the cache and other services that know nothing of MARC."""
