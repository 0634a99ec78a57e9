"""The methods. Each proposes plans and is told their results."""
