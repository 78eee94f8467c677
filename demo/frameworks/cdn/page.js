const data = document.querySelector('menu-data');
data.items = ['Apple', 'Pear'];
data.addEventListener('choose', ({ value }) => (document.querySelector('output').value = value));
