"""The local web page and its API. It decides nothing: it calls the service and draws the view."""
