"""What every rule means, decided once: the model as a few primitives that targets translate."""
