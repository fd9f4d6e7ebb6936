"""The routes, a module for each subject. They read the request, call the copilot or the store, and answer."""
