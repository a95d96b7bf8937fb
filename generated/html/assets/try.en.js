// Written by `marcsmith generate` from schema/messages/site.yaml. Do not edit.
marcsmith.tryWords = {
  sound: "Nothing is wrong with this field.",
  error: "Error",
  warning: "Warning",
  notice: "Notice",
};
