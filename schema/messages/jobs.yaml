# yaml-language-server: $schema=../metaschema.json
# What `marcsmith validate` says when --jobs or --scheduler cannot finish the work.
messages:
  process-died:
    en: "a worker process ended unexpectedly (status {status}), so the report is incomplete. If memory ran out, try fewer --jobs."
    fr: "un processus de travail s'est arrêté de façon inattendue (code {status}); le rapport est donc incomplet. Si la mémoire a manqué, réduisez --jobs."
  no-process:
    en: "cannot start a worker process ({cause}), so the report is incomplete. Try --jobs 1."
    fr: "impossible de lancer un processus de travail ({cause}); le rapport est donc incomplet. Essayez --jobs 1."
  no-dask:
    en: '--scheduler needs Dask. Install marcsmith with its extra, marcsmith[dask]: in its folder, run pip install ".[dask]"'
    fr: '--scheduler a besoin de Dask. Installez marcsmith avec son complément, marcsmith[dask] : dans son dossier, lancez pip install ".[dask]"'
  bad-address:
    en: '"{address}" is not the address of a Dask scheduler, such as tcp://127.0.0.1:8786.'
    fr: "« {address} » n'est pas l'adresse d'un ordonnanceur Dask, telle que tcp://127.0.0.1:8786."
  no-scheduler:
    en: "cannot reach a Dask scheduler at {address} ({cause})."
    fr: "impossible de joindre un ordonnanceur Dask à {address} ({cause})."
  no-workers:
    en: "the Dask cluster at {address} has no workers, so the report is incomplete."
    fr: "la grappe Dask à {address} n'a aucun processus de travail; le rapport est donc incomplet."
  cluster-failed:
    en: "the Dask cluster at {address} failed ({cause}), so the report is incomplete."
    fr: "la grappe Dask à {address} a échoué ({cause}); le rapport est donc incomplet."
  other-version:
    en: "a Dask worker has {there}, and this computer has {here}. Install the same versions on both."
    fr: "un processus Dask utilise {there}, et cet ordinateur, {here}. Installez les mêmes versions des deux côtés."
  other-cluster:
    en: "the Dask cluster at {address} has {there}, and this computer has {here}. Install the same versions on the scheduler, on every worker and here."
    fr: "la grappe Dask à {address} utilise {there}, et cet ordinateur, {here}. Installez les mêmes versions sur l'ordonnanceur, sur chaque processus de travail et ici."
  other-marcsmith:
    en: "the Dask cluster at {address} has another version of marcsmith than this computer, or none. Install the same version on the scheduler, on every worker and here."
    fr: "la grappe Dask à {address} n'a pas marcsmith, ou en a une autre version que cet ordinateur. Installez la même version sur l'ordonnanceur, sur chaque processus de travail et ici."
  unreadable:
    en: "a Dask worker cannot read {file} ({cause}), so the report is incomplete. Workers must find each file at the same path; otherwise, send it through standard input (-)."
    fr: "un processus Dask ne peut pas lire {file} ({cause}); le rapport est donc incomplet. Chaque processus doit trouver le fichier au même chemin; sinon, transmettez-le par l'entrée standard (-)."
  other-file:
    en: "a Dask worker finds other bytes in {file} than this computer does, so the report is incomplete. The file has changed, or the worker has another copy."
    fr: "un processus Dask ne lit pas dans {file} les mêmes octets que cet ordinateur; le rapport est donc incomplet. Le fichier a changé, ou le processus en a une autre copie."
