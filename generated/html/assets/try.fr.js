// Written by `marcsmith generate` from schema/messages/site.yaml. Do not edit.
marcsmith.tryWords = {
  sound: "Cette zone ne présente aucune anomalie.",
  error: "Erreur",
  warning: "Avertissement",
  notice: "Remarque",
};
