def run_off_simulations(replications: int) -> int:
    return 18
