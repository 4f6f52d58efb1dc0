"""The comparison with peers. A side is a module with ROWS, set_up and measure."""
