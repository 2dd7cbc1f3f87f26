push   
