"""The searches. Each proposes plans and is told their costs."""
