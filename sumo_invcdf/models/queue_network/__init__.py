"""The paper's network of finite queues."""
