div
